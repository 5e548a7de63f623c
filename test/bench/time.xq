(:
 : Times queries inside one JVM, by the rule of timing.h but with a longer warm-up.  A line of the
 : input is "DATABASE TAB WARM_UP_MS TAB SLOW_MS TAB QUERY", and the query returns a count and a
 : length.  Each gets "MILLISECONDS COUNT LENGTH" in reply.
 :
 : Queries run as commands, so they are parsed and compiled anew each time; xquery:eval would add
 : the start of a thread.  The database stays open, as in a session of BaseX's server.
 :)
declare namespace context = 'java:org.basex.core.Context';
declare namespace open = 'java:org.basex.core.cmd.Open';
declare namespace query = 'java:org.basex.core.cmd.XQuery';
declare namespace system = 'java:java.lang.System';
declare namespace reader = 'java:java.io.BufferedReader';
declare namespace printer = 'java:java.io.PrintStream';

declare variable $REPEAT_FOR_MS := 100;
declare variable $input := reader:new(Q{java:java.io.InputStreamReader}new(system:in()));

declare function local:run($query as xs:string, $session) as map(*) {
  let $command := query:new($query)
  return prof:track(query:execute($command, $session), map { 'memory': false() })
};

(: Runs the query for that many milliseconds, and at least once. :)
declare function local:repeat($query as xs:string, $session, $ms as xs:integer) {
  let $end := prof:current-ns() + $ms * 1000000
  return hof:until(
    function($runs) { exists($runs) and prof:current-ns() >= $end },
    function($runs) { $runs, local:run($query, $session) },
    ())
};

declare function local:reply($fields as xs:string+, $session) as xs:string {
  let $warm-up := local:repeat($fields[4], $session, xs:integer($fields[2]))
  let $runs := if ($warm-up[1]?time >= xs:integer($fields[3])) then $warm-up[1]
    else sort(local:repeat($fields[4], $session, $REPEAT_FOR_MS), (), function($run) { $run?time })
  let $median := $runs[count($runs) idiv 2 + 1]
  return string-join(($median?time, tokenize($median?value)), ' ')
};

declare function local:open($database as xs:string) {
  let $session := context:new()
  return (prof:void(open:execute(open:new($database), $session)), $session)
};

declare function local:serve($sessions as map(*)) {
  let $fields := tokenize(reader:readLine($input), '\t')
  return if (empty($fields)) then () else
    let $session := $sessions($fields[1]) ?: local:open($fields[1])
    return (
      printer:println(system:out(), local:reply($fields, $session)),
      local:serve(map:put($sessions, $fields[1], $session))
    )
};

local:serve(map { })
