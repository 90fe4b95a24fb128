<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.mcfleet</groupId>
    <artifactId>mcfleet</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mcfleet-xcap</artifactId>
  <description>The XCAP server and client.</description>

  <dependencies>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-validator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-writers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-migration</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-store</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-planner</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jetty</groupId>
      <artifactId>jetty-server</artifactId>
    </dependency>
    <dependency>
      <groupId>com.nimbusds</groupId>
      <artifactId>nimbus-jose-jwt</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
  </dependencies>
</project>
