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

  <artifactId>mcfleet-sip</artifactId>
  <description>Tells devices of changes to their documents, by SIP.</description>

  <dependencies>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-model</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-writers</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-xcap</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jitsi</groupId>
      <artifactId>jain-sip-ri-ossonly</artifactId>
    </dependency>
    <dependency>
      <groupId>org.opentelecoms.sip</groupId>
      <artifactId>sip-api-1.2</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mcfleet</groupId>
      <artifactId>mcfleet-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
