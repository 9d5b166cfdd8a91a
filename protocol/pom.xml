<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.rolandic</groupId>
    <artifactId>rolandic-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>rolandic-protocol</artifactId>
  <description>The messages of the Rolandic protocol, their JSON Schema and a Java client</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>
</project>
