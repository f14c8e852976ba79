<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>modules</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>named</module>
    <module>embedded</module>
    <module>migrated</module>
  </modules>
</project>
