(:
 : Times queries inside one JVM.  Each line of the file $queries is "corpus TAB label TAB query",
 : and the query returns a count and a length.  Each line of the result is
 : "corpus TAB label TAB median milliseconds TAB count TAB length".
 :
 : Queries run as commands, so they are parsed and compiled anew each time; xquery:eval would add
 : the start of a thread.  The corpus's database stays open, as in a session of BaseX's server.
 :)
declare namespace context = 'java:org.basex.core.Context';
declare namespace open = 'java:org.basex.core.cmd.Open';
declare namespace query = 'java:org.basex.core.cmd.XQuery';

declare variable $queries external;
declare variable $WARM_UP_MS := 700;
declare variable $MEASURE_MS := 600;
declare variable $session := context:new();

declare function local:run($query as xs:string) as map(*) {
  let $command := query:new($query)
  return prof:track(query:execute($command, $session), map { 'memory': false() })
};

(: Runs the query for that many milliseconds, and at least that many times. :)
declare function local:repeat($query as xs:string, $ms as xs:integer, $times as xs:integer) {
  let $end := prof:current-ns() + $ms * 1000000
  return hof:until(
    function($runs) { count($runs) >= $times and prof:current-ns() >= $end },
    function($runs) { $runs, local:run($query) },
    ())
};

declare function local:median-run($query as xs:string) as map(*) {
  prof:void(local:repeat($query, $WARM_UP_MS, 1)),
  let $runs := sort(local:repeat($query, $MEASURE_MS, 3), (), function($run) { $run?time })
  return $runs[count($runs) idiv 2 + 1]
};

for $line in file:read-text-lines($queries) ! array { tokenize(., '\t') }
return (
  prof:void(open:execute(open:new($line?1), $session)),
  let $run := local:median-run($line?3)
  return string-join(($line?1, $line?2, $run?time, tokenize($run?value)), '&#9;')
)
