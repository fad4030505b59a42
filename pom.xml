<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scijava</groupId>
    <artifactId>pom-scijava</artifactId>
    <version>45.0.0</version>
    <relativePath/>
  </parent>

  <groupId>org.seismoj</groupId>
  <!-- ImageJ reads plugins.config only from a jar with an underscore in its name. -->
  <artifactId>SeismoJ_</artifactId>
  <version>1.0.0</version>

  <name>SeismoJ</name>
  <description>Seismocardiography for Fiji: averaged beats, fiducial points and cardiac indices.</description>
  <inceptionYear>2026</inceptionYear>
  <organization>
    <name>The SeismoJ developers</name>
  </organization>
  <licenses>
    <license>
      <name>BSD-2-Clause</name>
      <distribution>repo</distribution>
    </license>
  </licenses>

  <properties>
    <package-name>org.seismoj</package-name>
    <license.licenseName>bsd_2</license.licenseName>
    <license.copyrightOwners>The SeismoJ developers</license.copyrightOwners>
    <scijava.jvm.version>17</scijava.jvm.version>
    <scijava.jvm.test.version>17</scijava.jvm.test.version>

    <!-- The parent's rules ask for mailing lists and a tracker, which serve releases to SciJava's repository. -->
    <enforcer.skip>true</enforcer.skip>
    <jacoco.skip>true</jacoco.skip>
    <maven.buildNumber.skip>true</maven.buildNumber.skip>
    <maven.source.skip>true</maven.source.skip>

    <!-- Compile against the older of Fiji's two lines (Stable); see the fiji-latest profile. -->
    <scijava-common.version>2.99.0</scijava-common.version>
    <imglib2.version>7.1.4</imglib2.version>
    <jfreechart.version>1.5.5</jfreechart.version>
    <opencsv.version>5.9</opencsv.version>
    <batik.version>1.17</batik.version>
  </properties>

  <dependencies>
    <!-- Fiji ships all of these, so that installing SeismoJ is copying one jar. -->
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
    </dependency>
    <dependency>
      <groupId>org.scijava</groupId>
      <artifactId>scijava-common</artifactId>
    </dependency>
    <dependency>
      <groupId>net.imglib2</groupId>
      <artifactId>imglib2</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.xmlgraphics</groupId>
      <artifactId>batik-awt-util</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>com.opencsv</groupId>
      <artifactId>opencsv</artifactId>
    </dependency>
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij1-patcher</artifactId>
    </dependency>

    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${junit-jupiter.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-generator-annprocess</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <proc>full</proc>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <compilerArgs>
                <!-- Linking concatenation at run time costs a short run tens of milliseconds. -->
                <arg>-XDstringConcat=inline</arg>
              </compilerArgs>
            </configuration>
          </execution>
          <execution>
            <!-- The menu's entry class has to load on Java 8, to say that it needs a newer one. -->
            <id>java8</id>
            <phase>compile</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <release>8</release>
              
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java8</root>
              </compileSourceRoots>
              <compilerArgs>
                <arg>-Xlint:all,-options,-processing,-path,-classfile</arg>
                <arg>-Werror</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx2g --add-opens java.base/java.lang=ALL-UNNAMED</argLine>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- No jar of tests; and Fiji or the launcher, not the manifest, finds the libraries. -->
          <skip>true</skip>
          <archive>
            <manifest>
              <addClasspath>false</addClasspath>
            </manifest>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>libraries-for-the-launcher</id>
            <phase>package</phase>
            <goals>
              <goal>copy-dependencies</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <java>
            <includes>
              <include>src/**/*.java</include>
            </includes>
            <googleJavaFormat>
              <version>1.28.0</version>
            </googleJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- The library versions of Fiji Latest. -->
      <id>fiji-latest</id>
      <properties>
        <scijava-common.version>2.100.1</scijava-common.version>
        <imglib2.version>8.0.0</imglib2.version>
        <jfreechart.version>1.5.6</jfreechart.version>
        <opencsv.version>5.12.0</opencsv.version>
        <batik.version>1.19</batik.version>
      </properties>
    </profile>

    <profile>
      <!-- Formatter and linter on all code; compiler lint, Error Prone and NullAway on the source. -->
      <id>checks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
                <configuration>
                  <configLocation>config/checkstyle.xml</configLocation>
                  <sourceDirectories>src/main/java,src/main/java8,src/test/java</sourceDirectories>
                  <includeResources>false</includeResources>
                  <includeTestResources>false</includeTestResources>
                  <consoleOutput>true</consoleOutput>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <!-- A pass of its own, since SciJava's annotation processor always gives a warning. -->
                <id>type-checks</id>
                <phase>process-sources</phase>
                <goals>
                  <goal>compile</goal>
                </goals>
                <configuration>
                  <outputDirectory>${project.build.directory}/type-checks</outputDirectory>
                  <proc>none</proc>
                  <showWarnings>true</showWarnings>
                  <compilerArgs>
                    <!-- Left out: complaints about other projects' jars. -->
                    <arg>-Xlint:all,-path,-classfile</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <!-- Off: results are records of sample arrays, never compared, and tables indexed by an enum. -->
                    <arg>-Xplugin:ErrorProne -Xep:NullAway:ERROR -Xep:ArrayRecordComponent:OFF -Xep:EnumOrdinal:OFF -XepOpt:NullAway:AnnotatedPackages=org.seismoj -XepOpt:NullAway:ExcludedFieldAnnotations=org.scijava.plugin.Parameter</arg>
                  </compilerArgs>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                    <path>
                      <groupId>com.uber.nullaway</groupId>
                      <artifactId>nullaway</artifactId>
                      <version>0.13.2</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
