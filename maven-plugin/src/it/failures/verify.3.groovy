assert new File(basedir, 'build.log').text =~ /The embedded runtime needs the name of .*Location.java/
def output = new File(basedir, 'target/generated-sources/yaccoon/app')
assert output.list() == ['BadParser.java']
assert new File(output, 'BadParser.java').text.contains('org.yaccoon.runtime.')

new File(output, 'BadParser.java').text = 'class BadParser {}'
true
