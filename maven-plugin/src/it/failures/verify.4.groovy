assert new File(basedir, 'build.log').text =~ /Bad.y would replace .*BadParser.java, which Yaccoon did not generate/
assert new File(basedir, 'target/generated-sources/yaccoon/app/BadParser.java').text == 'class BadParser {}'
