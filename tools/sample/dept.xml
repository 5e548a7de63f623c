<?xml version="1.0"?>
<!-- An invented department, after test/bench/workloads/dept.dtd. -->
<dept>
  <course>
    <cno>CS402</cno><title>XML and the Web</title><time>2019</time>
    <prereq>
      <course>
        <cno>CS301</cno><title>Databases</title><time>2018</time>
        <prereq>
          <course>
            <cno>CS102</cno><title>Data Structures</title><time>2017</time>
            <prereq/>
            <takenBy><student><sno>S3</sno><sname>Student Three</sname><qualified/></student></takenBy>
            <taughtBy/>
          </course>
        </prereq>
        <takenBy>
          <student>
            <sno>S1</sno><sname>Student One</sname>
            <qualified>
              <course>
                <cno>CS210</cno><title>Logic</title><time>2017</time>
                <prereq/><takenBy/>
                <taughtBy><professor><pno>P3</pno><pname>Professor C</pname><teaching/></professor></taughtBy>
              </course>
            </qualified>
          </student>
        </takenBy>
        <taughtBy><professor><pno>P2</pno><pname>Professor B</pname><teaching/></professor></taughtBy>
      </course>
    </prereq>
    <takenBy><student><sno>S2</sno><sname>Student Two</sname><qualified/></student></takenBy>
    <taughtBy>
      <professor>
        <pno>P1</pno><pname>Professor A</pname>
        <teaching>
          <course>
            <cno>CS350</cno><title>Compilers</title><time>2019</time>
            <prereq/><takenBy/><taughtBy/>
          </course>
        </teaching>
      </professor>
    </taughtBy>
  </course>
</dept>
