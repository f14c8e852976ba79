def output = new GroovyClassLoader().parseClass(new File(basedir, 'Output.groovy'))
assert output.rewritten(basedir).containsAll(['Words.java', 'a/b/SumParser.java', 'a/b/SyntaxException.java'])
assert !new File(basedir, 'target/generated-sources/yaccoon/a/b/Sum.output').exists()

new File(basedir, 'target/generated-sources/yaccoon/a/b/Location.java') << '// Edited, and no longer needed.'
new File(basedir, 'target/generated-sources/yaccoon/Words.java') << '// Edited, and still needed.'
true
