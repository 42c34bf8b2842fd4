package lcdc.build;

import static org.objectweb.asm.Opcodes.F_SAME;

import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Writes out the {@code equals} or {@code hashCode} that a record leaves to the JVM. */
final class RecordCompiler {
  private static final String OBJECTS = "java/util/Objects";

  private final Type record;
  private final List<Handle> fields;

  RecordCompiler(InvokeDynamicInsnNode site) {
    // The arguments are the class, the names of its fields in one text, and then each field.
    this.record = (Type) site.bsmArgs[0];
    this.fields = Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
  }

  /** A record's own {@code toString} is seldom called, so that is left to the JVM. */
  static boolean handles(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  void replaceBodyOf(MethodNode method) {
    method.instructions.clear();
    method.localVariables = null;
    InstructionAdapter code = new InstructionAdapter(method);
    if (method.name.equals("equals")) {
      writeEquals(code);
    } else {
      writeHashCode(code);
    }
  }

  private void writeEquals(InstructionAdapter code) {
    Label equal = new Label();
    Label unequal = new Label();
    code.load(0, record);
    code.load(1, record);
    code.ifacmpeq(equal);
    code.load(1, record);
    code.instanceOf(record);
    code.ifeq(unequal);
    for (Handle field : fields) {
      loadField(code, 0, field);
      loadField(code, 1, field);
      String type = field.getDesc();
      switch (type) {
        case "Z", "B", "C", "S", "I" -> code.ificmpne(unequal);
        case "J", "F", "D" -> {
          code.invokestatic(boxOf(type), "compare", "(" + type + type + ")I", false);
          code.ifne(unequal);
        }
        default -> {
          code.invokestatic(OBJECTS, "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z", false);
          code.ifeq(unequal);
        }
      }
    }
    returnAt(code, equal, 1);
    returnAt(code, unequal, 0);
  }

  private void writeHashCode(InstructionAdapter code) {
    code.iconst(0);
    for (Handle field : fields) {
      code.iconst(31);
      code.mul(Type.INT_TYPE);
      loadField(code, 0, field);
      String type = field.getDesc();
      switch (type) {
        case "B", "C", "S", "I" -> {} // Each is its own hash code.
        case "Z", "J", "F", "D" ->
            code.invokestatic(boxOf(type), "hashCode", "(" + type + ")I", false);
        default -> code.invokestatic(OBJECTS, "hashCode", "(Ljava/lang/Object;)I", false);
      }
      code.add(Type.INT_TYPE);
    }
    code.areturn(Type.INT_TYPE);
  }

  private void loadField(InstructionAdapter code, int variable, Handle field) {
    code.load(variable, record);
    code.checkcast(record);
    code.getfield(field.getOwner(), field.getName(), field.getDesc());
  }

  private static void returnAt(InstructionAdapter code, Label label, int result) {
    code.mark(label);
    code.visitFrame(F_SAME, 0, null, 0, null);
    code.iconst(result);
    code.areturn(Type.INT_TYPE);
  }

  private static String boxOf(String primitive) {
    return switch (primitive) {
      case "Z" -> "java/lang/Boolean";
      case "J" -> "java/lang/Long";
      case "F" -> "java/lang/Float";
      default -> "java/lang/Double";
    };
  }
}
