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

  <artifactId>mcfleet-batch-jobs</artifactId>
  <description>The Spring Batch jobs that wire the other modules.</description>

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
      <artifactId>mcfleet-readers</artifactId>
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
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-xcap</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.batch</groupId>
      <artifactId>spring-batch-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-jdbc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.batch</groupId>
      <artifactId>spring-batch-integration</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.integration</groupId>
      <artifactId>spring-integration-jdbc</artifactId>
    </dependency>
  </dependencies>
</project>
