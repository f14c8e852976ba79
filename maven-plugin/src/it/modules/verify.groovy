['named/target/classes/module-info', 'named/target/classes/app/MainParser', 'named/target/test-classes/app/FixtureParser',
 'migrated/target/classes/legacy/OldParser', 'migrated/target/classes/legacy/OldParserVal', 'migrated/target/classes/Calc$Lexer',
 'migrated/target/classes/Words', 'embedded/target/classes/library/SyntaxException',
 'embedded/target/test-classes/library/FixtureParser'
].each { assert new File(basedir, it + '.class').isFile() }
assert new File(basedir, 'migrated/target/generated-sources/yaccoon/Calc.java').text.contains('public class Calc ')

def log = new File(basedir, 'build.log').text
assert log.contains('yaccoon:generate-test')
assert log.contains('MultiThreadedBuilder')
assert !log.contains('thread-safe') && !log.contains('threadSafe')
assert !log.contains(': error: ')
