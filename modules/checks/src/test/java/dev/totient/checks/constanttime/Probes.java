package dev.totient.checks.constanttime;

import dev.totient.checks.constanttime.Recorder.Kind;
import java.util.concurrent.atomic.AtomicInteger;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Rewrites a class so that it reports to the {@link Recorder}. Before each instruction whose time
 * or memory access depends on its operands goes a probe that copies those operands. Probes have no
 * jumps, so the class keeps its stack map frames and its line numbers.
 */
final class Probes implements Opcodes {
  private static final String RECORDER = Type.getInternalName(Recorder.class);
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final AtomicInteger SITES = new AtomicInteger();

  private final InsnList code = new InsnList();
  private final int firstFreeLocal;

  private Probes(MethodNode method) {
    firstFreeLocal = method.maxLocals;
  }

  static byte[] insertInto(byte[] classFile) {
    ClassNode type = new ClassNode();
    new ClassReader(classFile).accept(type, 0);
    for (MethodNode method : type.methods) {
      Probes probes = new Probes(method);
      AbstractInsnNode[] instructions = method.instructions.toArray();
      for (AbstractInsnNode instruction : instructions) {
        probes.probe(instruction);
        method.instructions.insertBefore(instruction, probes.code);
      }
      if (instructions.length > 0) {
        // A virtual call is a branch too: it shows as the entry to a different method.
        probes.add(ICONST_0).report("value", "I", Kind.METHOD_ENTRY);
        method.instructions.insert(probes.code);
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  private void probe(AbstractInsnNode instruction) {
    switch (instruction.getOpcode()) {
      case IFEQ, IFNE -> add(DUP, ICONST_0).branch("equal");
      case IFLT, IFGE -> add(DUP, ICONST_0).branch("less");
      case IFGT, IFLE -> add(DUP, ICONST_0).branch("greater");
      case IF_ICMPEQ, IF_ICMPNE -> add(DUP2).branch("equal");
      case IF_ICMPLT, IF_ICMPGE -> add(DUP2).branch("less");
      case IF_ICMPGT, IF_ICMPLE -> add(DUP2).branch("greater");
      case IFNULL, IFNONNULL -> add(DUP, ACONST_NULL).report("same", OBJECT + OBJECT, Kind.BRANCH);
      case IF_ACMPEQ, IF_ACMPNE -> add(DUP2).report("same", OBJECT + OBJECT, Kind.BRANCH);
      case TABLESWITCH, LOOKUPSWITCH -> add(DUP).report("value", "I", Kind.BRANCH);
      case BALOAD, CALOAD, SALOAD, IALOAD, LALOAD, FALOAD, DALOAD, AALOAD -> add(DUP).index();
      // In a store the index lies under the value, which takes one slot or two.
      case BASTORE, CASTORE, SASTORE, IASTORE, FASTORE, AASTORE -> add(DUP2, POP).index();
      case LASTORE, DASTORE -> add(DUP2_X1, POP2, DUP_X2).index();
      case NEWARRAY, ANEWARRAY -> operands("I", Kind.ALLOCATION_SIZE);
      case MULTIANEWARRAY ->
          operands("I".repeat(((MultiANewArrayInsnNode) instruction).dims), Kind.ALLOCATION_SIZE);
      case IDIV, IREM -> operands("II", Kind.DIVISION_OPERAND);
      case LDIV, LREM -> operands("JJ", Kind.DIVISION_OPERAND);
      case FDIV, FREM -> operands("FF", Kind.DIVISION_OPERAND);
      case DDIV, DREM -> operands("DD", Kind.DIVISION_OPERAND);
      case INVOKEVIRTUAL, INVOKESPECIAL, INVOKESTATIC, INVOKEINTERFACE ->
          call((MethodInsnNode) instruction);
      default -> {}
    }
  }

  /**
   * The JDK is not instrumented, so what goes into it is recorded instead: the length of every
   * array, every {@code int} (offsets and counts, as in {@code arraycopy} and a vector's load and
   * store), and the other numbers too unless the method is trusted with secrets.
   */
  private void call(MethodInsnNode call) {
    Type[] arguments = Type.getArgumentTypes(call.desc);
    Member target = Member.of(call.owner, call.name);
    if (target.equals(Member.DISCLOSE)) {
      report(arguments, Kind.DISCLOSURE, true);
    } else if (!InstrumentingLoader.isInstrumented(target.className())) {
      report(arguments, Kind.JDK_ARGUMENT, !Policy.JDK_FOR_SECRETS.contains(target));
    }
  }

  private void operands(String descriptors, Kind kind) {
    report(Type.getArgumentTypes("(" + descriptors + ")V"), kind, true);
  }

  /** Moves the operands to spare local variables, and reports each as it goes back on the stack. */
  private void report(Type[] operands, Kind kind, boolean everyNumber) {
    for (int i = operands.length - 1; i >= 0; i--) {
      code.add(new VarInsnNode(operands[i].getOpcode(ISTORE), firstFreeLocal + 2 * i));
    }
    for (int i = 0; i < operands.length; i++) {
      Type type = operands[i];
      code.add(new VarInsnNode(type.getOpcode(ILOAD), firstFreeLocal + 2 * i));
      if (type.getSort() == Type.ARRAY) {
        add(DUP).report("length", OBJECT, kind);
      } else if (type.getSort() == Type.INT || (everyNumber && type.getSort() != Type.OBJECT)) {
        String onStack = type.getSort() <= Type.INT ? "I" : type.getDescriptor();
        add(type.getSize() == 2 ? DUP2 : DUP).report("value", onStack, kind);
      }
    }
  }

  private void report(String method, String operands, Kind kind) {
    code.add(new LdcInsnNode(SITES.incrementAndGet() << 3 | kind.ordinal()));
    code.add(new MethodInsnNode(INVOKESTATIC, RECORDER, method, "(" + operands + "I)V"));
  }

  private void branch(String relation) {
    report(relation, "II", Kind.BRANCH);
  }

  private void index() {
    report("value", "I", Kind.ARRAY_INDEX);
  }

  private Probes add(int... opcodes) {
    for (int opcode : opcodes) {
      code.add(new InsnNode(opcode));
    }
    return this;
  }
}
