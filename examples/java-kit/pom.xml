<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>java-kit</artifactId>
  <version>1</version>
  <description>A robust regression, a solver, a step rule, a problem family and a claim, checked with the kit of heb-verify.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <junit.version>6.1.3</junit.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.hebverify</groupId>
      <artifactId>heb-verify</artifactId>
      <version>0.2.0</version>
      <scope>test</scope>
    </dependency>
    <!-- For this project's other tests. The kit does not need it. -->
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <!-- Older Mavens default to a Surefire that finds no jqwik property. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <properties>
            <!-- The kit reports its own seed and case, so jqwik needs no database. Its own report is printed only for a failure or a skip. -->
            <configurationParameters>
              jqwik.database=
              jqwik.reporting.onlyfailures=true
            </configurationParameters>
          </properties>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The oldest libraries that a project may have beside the kit. -->
    <profile>
      <id>oldest</id>
      <properties>
        <junit.version>5.10.2</junit.version>
        <ojalgo.version>57.0.0</ojalgo.version>
      </properties>
      <dependencies>
        <dependency>
          <groupId>org.ojalgo</groupId>
          <artifactId>ojalgo</artifactId>
          <version>${ojalgo.version}</version>
        </dependency>
        <dependency>
          <groupId>com.fasterxml.jackson.core</groupId>
          <artifactId>jackson-databind</artifactId>
          <version>2.15.0</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
