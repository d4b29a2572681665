<?xml version="1.0" encoding="UTF-8"?>
<!-- EvoSuite 1.2.0, JUnit 5 and JaCoCo. Copy hmx.jar, evosuite-1.2.0.jar and
     evosuite-standalone-runtime-1.2.0.jar beside this file, then:
       mvn compile exec:exec
       mvn test jacoco:report -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>stock</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <search.seconds>20</search.seconds>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
    <!-- Maven Central has no 1.2.0. -->
    <dependency>
      <groupId>org.evosuite</groupId>
      <artifactId>evosuite-standalone-runtime</artifactId>
      <version>1.2.0</version>
      <scope>system</scope>
      <systemPath>${project.basedir}/evosuite-standalone-runtime-1.2.0.jar</systemPath>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-javaagent:hmx.jar</argument>
            <argument>-jar</argument>
            <argument>evosuite-1.2.0.jar</argument>
            <argument>-prefix</argument>
            <argument>shop</argument>
            <argument>-projectCP</argument>
            <classpath/>
            <argument>-Dtest_dir=src/test/java</argument>
            <argument>-Dtest_format=JUNIT5</argument>
            <argument>-Dsearch_budget=${search.seconds}</argument>
            <argument>-Dmulti_level_crossover=true</argument>
          </arguments>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.jacoco</groupId>
        <artifactId>jacoco-maven-plugin</artifactId>
        <version>0.8.13</version>
        <executions>
          <execution>
            <goals>
              <goal>prepare-agent</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <argLine>@{argLine} "-javaagent:${project.basedir}/hmx.jar"</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
