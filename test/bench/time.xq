(:
 : Times queries inside one JVM.  Each line of the file $queries is "corpus TAB label TAB query",
 : and the query returns a count and a length.  Each line of the result is
 : "corpus TAB label TAB median milliseconds TAB count TAB length".
 :
 : xquery:eval parses and compiles the text anew each time.  Its own overhead is subtracted.
 :)
declare variable $queries external;
declare variable $WARM_UP_MS := 700;
declare variable $MEASURE_MS := 600;

(: Runs the query for that many milliseconds, and at least that many times. :)
declare function local:repeat($query as xs:string, $ms as xs:decimal, $times as xs:integer) {
  let $end := prof:current-ns() + $ms * 1000000
  return hof:until(
    function($runs) { count($runs) >= $times and prof:current-ns() >= $end },
    function($runs) { $runs, prof:track(xquery:eval($query), map { 'memory': false() }) },
    ())
};

declare function local:median-run($query as xs:string) as map(*) {
  prof:void(local:repeat($query, $WARM_UP_MS, 1)),
  let $runs := sort(local:repeat($query, $MEASURE_MS, 3), (), function($run) { $run?time })
  return $runs[count($runs) idiv 2 + 1]
};

let $lines := file:read-text-lines($queries) ! array { tokenize(., '\t') }
return (
  $lines ! prof:void(xquery:eval(?3)),
  let $overhead := local:median-run('()')?time
  for $line in $lines
  let $run := local:median-run($line?3)
  return string-join(($line?1, $line?2, $run?time - $overhead, $run?value), '&#9;')
)
