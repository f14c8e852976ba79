def log = new File(basedir, 'build.log').text
assert log =~ /ERROR.*Bad.y:4:26: error: incompatible types: java.lang.String cannot be converted to int/
assert log.contains('s : WORD { $$ = new Node($1); } ;')

new File(basedir, 'src/main/java/app/Location.java').text = 'package app; class Location {}'
true
