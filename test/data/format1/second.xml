<shelf version="1"><book id="b1" year="unknown"><title>Rivers</title><author>Second</author></book></shelf>
