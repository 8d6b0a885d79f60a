<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it fixes no version but Totient's own. -->
  <groupId>dev.totient</groupId>
  <artifactId>totient-bom</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <description>The versions of Totient's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-modpow</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-primes</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-rsa</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-dh</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-worksheet</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-textbook</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-keys</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-crosscheck</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-timing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.totient</groupId>
        <artifactId>totient-attacks</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
