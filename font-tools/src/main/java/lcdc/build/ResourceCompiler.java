package lcdc.build;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.V17;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import lcdc.font.Resources;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;

/**
 * Copies the data files of each package into a class, in which {@link Resources} finds them. The
 * class-data archive can hold that class, so that a run opens no jar.
 */
final class ResourceCompiler {
  private static final Type OBJECT = Type.getType(Object.class);

  /** A constant has at most 65,535 bytes, and a char takes up to three. */
  private static final int LONGEST_CONSTANT = 65_535 / 3;

  private ResourceCompiler() {}

  static void compile(Path folder, List<Path> files) throws IOException {
    Map<Path, Map<String, String>> packages = new TreeMap<>();
    for (Path file : files) {
      Path home = homeOf(file, folder);
      packages
          .computeIfAbsent(home, unused -> new TreeMap<>())
          .put(withSlashes(home.relativize(file)), Files.readString(file));
    }
    for (Map.Entry<Path, Map<String, String>> each : packages.entrySet()) {
      String name = withSlashes(folder.relativize(each.getKey().resolve(Resources.COMPILED)));
      Files.write(folder.resolve(name + ".class"), classOf(name, each.getValue()));
    }
  }

  /** A file belongs to the nearest folder around it that has classes. */
  private static Path homeOf(Path file, Path top) throws IOException {
    Path folder = requireNonNull(file.getParent());
    try (DirectoryStream<Path> classes = Files.newDirectoryStream(folder, "*.class")) {
      return classes.iterator().hasNext() || folder.equals(top) ? folder : homeOf(folder, top);
    }
  }

  private static String withSlashes(Path path) {
    List<String> names = new ArrayList<>();
    path.forEach(name -> names.add(name.toString()));
    return String.join("/", names);
  }

  /** A function from the name of a file to its text, or to null. */
  private static byte[] classOf(String name, Map<String, String> texts) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    String[] interfaces = {Type.getInternalName(Function.class)};
    int access = ACC_PUBLIC | ACC_FINAL | ACC_SYNTHETIC;
    writer.visit(V17, access, name, null, OBJECT.getInternalName(), interfaces);

    InstructionAdapter code = method(writer, "<init>", "()V");
    code.load(0, OBJECT);
    code.invokespecial(OBJECT.getInternalName(), "<init>", "()V", false);
    code.areturn(Type.VOID_TYPE);
    code.visitMaxs(0, 0);

    code = method(writer, "apply", Type.getMethodDescriptor(OBJECT, OBJECT));
    for (Map.Entry<String, String> file : texts.entrySet()) {
      Label next = new Label();
      code.aconst(file.getKey());
      code.load(1, OBJECT);
      code.invokevirtual("java/lang/String", "equals", "(Ljava/lang/Object;)Z", false);
      code.ifeq(next);
      push(code, file.getValue());
      code.areturn(OBJECT);
      code.mark(next);
      code.visitFrame(F_SAME, 0, null, 0, null);
    }
    code.aconst(null);
    code.areturn(OBJECT);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }

  private static InstructionAdapter method(ClassWriter writer, String name, String descriptor) {
    return new InstructionAdapter(writer.visitMethod(ACC_PUBLIC, name, descriptor, null, null));
  }

  private static void push(InstructionAdapter code, String text) {
    code.aconst(text.substring(0, Math.min(text.length(), LONGEST_CONSTANT)));
    if (text.length() > LONGEST_CONSTANT) {
      push(code, text.substring(LONGEST_CONSTANT));
      code.invokevirtual(
          "java/lang/String", "concat", "(Ljava/lang/String;)Ljava/lang/String;", false);
    }
  }
}
