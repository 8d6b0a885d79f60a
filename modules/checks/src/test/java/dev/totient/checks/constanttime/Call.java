package dev.totient.checks.constanttime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** One use of a method in compiled code, whether or not a test ever reaches it. */
record Call(Member from, int line, Member to) {
  /** The calls of every instrumented class in the directory or jar that this class came from. */
  static List<Call> besideClass(Class<?> type) {
    try {
      Path root = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isDirectory(root)) {
        return under(root);
      }
      try (FileSystem jar = FileSystems.newFileSystem(root)) {
        return under(jar.getPath("/"));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Call> under(Path root) throws IOException {
    List<Call> calls = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).sorted().toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        if (InstrumentingLoader.isInstrumented(type.name.replace('/', '.'))) {
          type.methods.forEach(method -> addCalls(type, method, calls));
        }
      }
    }
    return calls;
  }

  private static void addCalls(ClassNode type, MethodNode method, List<Call> calls) {
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      }
      for (Member target : targets(instruction)) {
        calls.add(new Call(Member.of(type.name, method.name), line, target));
      }
    }
  }

  private static List<Member> targets(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return List.of(Member.of(call.owner, call.name));
    }
    // The Vector API names its operations by constants: lanewise(DIV, x) is a division.
    if (instruction instanceof FieldInsnNode field && field.owner.endsWith("/VectorOperators")) {
      return List.of(Member.of(field.owner, field.name));
    }
    // A method reference, a string concatenation or a record's generated method.
    if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return Stream.concat(Stream.of(dynamic.bsm), Arrays.stream(dynamic.bsmArgs))
          .filter(argument -> argument instanceof Handle h && h.getTag() > Opcodes.H_PUTSTATIC)
          .map(Handle.class::cast)
          .map(handle -> Member.of(handle.getOwner(), handle.getName()))
          .toList();
    }
    return List.of();
  }

  @Override
  public String toString() {
    return from + " (line " + line + ") calls " + to;
  }
}
