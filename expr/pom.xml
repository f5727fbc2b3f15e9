<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.hitstop</groupId>
    <artifactId>hitstop</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hitstop-expr</artifactId>
  <description>Expressions: text to typed tree to closures.</description>

  <dependencies>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
