<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riddle</groupId>
    <artifactId>riddle-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>riddle-solver</artifactId>
  <description>A CDCL SAT solver with encodings, queries and proofs. It needs only the JDK.</description>

  <dependencies>
    <dependency>
      <groupId>org.ow2.sat4j</groupId>
      <artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
