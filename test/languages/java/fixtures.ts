const plugin = (name: string, version: string, configuration = '') =>
  `<plugin><artifactId>maven-${name}-plugin</artifactId><version>${version}</version><configuration>${configuration}</configuration></plugin>`;

export const dependency = (group: string, artifact: string, version: string) =>
  `<dependency><groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version></dependency>`;

export const JUNIT_5 = dependency('org.junit.jupiter', 'junit-jupiter-api', '5.10.2');
export const JUNIT_4 = dependency('junit', 'junit', '4.13.2');

/** A build that takes any warning for an error, and gives its tests a property. */
export const pom = (junit: string, more = '', plugins = '') => `<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>shop</groupId><artifactId>shop</artifactId><version>1</version>
  ${more}
  <properties><maven.compiler.release>17</maven.compiler.release><project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
  <dependencies>${junit}</dependencies>
  <build><plugins>
    ${plugin('compiler', '3.13.0', '<compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>')}
    ${plugin('surefire', '3.2.5', '<systemPropertyVariables><currency>EUR</currency></systemPropertyVariables>')}
    ${plugins}
  </plugins></build>
</project>`;

export const modulePom = (name: string, dependencies = '') => `<project>
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>shop</groupId><artifactId>shop</artifactId><version>1</version></parent>
  <artifactId>${name}</artifactId>
  <dependencies>${dependencies}</dependencies>
</project>`;
