def root = new File(basedir, 'target/generated-sources/yaccoon')
assert root.list().sort() == ['NotOurs.java', 'Words.java', 'a']
assert new File(root, 'a/b').list().sort() == ['Location.java', 'SumParser.java', 'SumScanner.java']
assert !new File(root, 'Words.java').text.contains('Edited')
assert new File(basedir, 'build.log').text.findAll(/WARNING.*Replacing .*/).collect { it.contains('Words.java') } == [true]
