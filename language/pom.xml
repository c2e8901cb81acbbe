<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.riddle</groupId>
    <artifactId>riddle-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>riddle-language</artifactId>
  <description>The Riddle language: syntax, grounding, compilation, analyses and rendering.</description>

  <dependencies>
    <dependency>
      <groupId>dev.riddle</groupId>
      <artifactId>riddle-solver</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext</artifactId>
      <version>${xtext.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
      <version>${xtext.version}</version>
    </dependency>
  </dependencies>
</project>
