package lcdc.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Does once, in the build, what the JVM would do at every start: it writes the code of lambdas and
 * records, and unpacks the data files.
 */
public final class ClassRewriter {
  private ClassRewriter() {}

  /** Takes the folder of the classes, and rewrites them in place. A second run changes nothing. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files = all.filter(Files::isRegularFile).toList();
    }
    List<Path> data = new ArrayList<>();
    for (Path file : files) {
      if (file.toString().endsWith(".class")) {
        rewrite(file, folder);
      } else if (!file.getFileName().toString().startsWith(".")) {
        data.add(file);
      }
    }
    ResourceCompiler.compile(folder, data);
  }

  private static void rewrite(Path file, Path folder) throws IOException {
    ClassNode host = new ClassNode();
    new ClassReader(Files.readAllBytes(file)).accept(host, 0);
    int replaced = 0;
    for (MethodNode method : List.copyOf(host.methods)) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode site)) {
          continue;
        }
        if (LambdaCompiler.handles(site)) {
          new LambdaCompiler(host, site, replaced++).replaceIn(method, folder);
        } else if (RecordCompiler.handles(site)) {
          new RecordCompiler(site).replaceBodyOf(method);
          replaced++;
        }
      }
    }
    if (replaced > 0) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      host.accept(writer);
      Files.write(file, writer.toByteArray());
    }
  }
}
