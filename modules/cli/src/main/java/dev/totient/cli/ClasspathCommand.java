package dev.totient.cli;

import dev.totient.cli.frame.Subcommand;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;

@Command(
    description = "Print a class path with the library and Bouncy Castle, for java -cp or jshell.",
    footer = "  totient classpath")
final class ClasspathCommand extends Subcommand {
  @Override
  protected void run() throws IOException {
    String path =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().normalize().toString())
            .collect(Collectors.joining(File.pathSeparator));
    showResult("Class path", path);
  }
}
