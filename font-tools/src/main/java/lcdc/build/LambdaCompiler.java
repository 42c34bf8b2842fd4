package lcdc.build;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns a lambda or a method reference into a class of its own.
 *
 * <p>The class holds what the lambda captures, and passes that and its arguments to a static bridge
 * in the lambda's own class. Only there may a private method be called.
 */
final class LambdaCompiler {
  private static final Type OBJECT = Type.getType(Object.class);

  private final ClassNode host;
  private final InvokeDynamicInsnNode site;
  private final Type lambda;
  private final Type[] captured;

  /** The interface's method, with its type variables erased, and with them filled in. */
  private final Type erased;

  private final Type instantiated;
  private final Method bridge;

  LambdaCompiler(ClassNode host, InvokeDynamicInsnNode site, int number) {
    this.host = host;
    this.site = site;
    this.lambda = Type.getObjectType(host.name + "$$Function" + number);
    this.captured = Type.getArgumentTypes(site.desc);
    this.erased = (Type) site.bsmArgs[0];
    this.instantiated = (Type) site.bsmArgs[2];
    Type[] parameters =
        Stream.concat(Stream.of(captured), Stream.of(erased.getArgumentTypes()))
            .toArray(Type[]::new);
    this.bridge = new Method("lambda$bridge$" + number, erased.getReturnType(), parameters);
  }

  /** Serializable lambdas have another bootstrap method, and are left to the JVM. */
  static boolean handles(InvokeDynamicInsnNode site) {
    return site.bsm.getName().equals("metafactory");
  }

  /** Writes the new class to the folder of classes, and has the method use it. */
  void replaceIn(MethodNode method, Path folder) throws IOException {
    String name = lambda.getInternalName();
    Files.write(folder.resolve(name + ".class"), lambdaClass());
    addBridge();
    method.instructions.set(
        site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, "of", site.desc, false));
  }

  private byte[] lambdaClass() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        host.version,
        ACC_FINAL | ACC_SYNTHETIC,
        lambda.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);

    GeneratorAdapter code = new GeneratorAdapter(ACC_PRIVATE, constructor, null, null, writer);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      writer.visitField(
          ACC_PRIVATE | ACC_FINAL, "value" + i, captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(lambda, "value" + i, captured[i]);
    }
    finish(code);

    code = new GeneratorAdapter(ACC_STATIC, new Method("of", site.desc), null, null, writer);
    code.newInstance(lambda);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(lambda, constructor);
    finish(code);

    Method implemented = new Method(site.name, erased.getDescriptor());
    code = new GeneratorAdapter(ACC_PUBLIC, implemented, null, null, writer);
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(lambda, "value" + i, captured[i]);
    }
    code.loadArgs();
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, host.name, bridge.getName(), bridge.getDescriptor(), isInInterface());
    finish(code);
    return writer.toByteArray();
  }

  private void addBridge() {
    int access = ACC_STATIC | ACC_SYNTHETIC | (isInInterface() ? ACC_PUBLIC : 0);
    GeneratorAdapter code = new GeneratorAdapter(access, bridge, null, null, host);
    Handle target = (Handle) site.bsmArgs[1];
    Type owner = Type.getObjectType(target.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
    Type result = Type.getReturnType(target.getDesc());
    if (target.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      code.newInstance(owner);
      code.dup();
      result = owner;
    } else if (target.getTag() != Opcodes.H_INVOKESTATIC) {
      parameters.add(0, owner);
    }
    for (int i = 0; i < parameters.size(); i++) {
      code.loadArg(i);
      if (i >= captured.length) {
        Type given = instantiated.getArgumentTypes()[i - captured.length];
        convert(code, erased.getArgumentTypes()[i - captured.length], given);
        convert(code, given, parameters.get(i));
      }
    }
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    code.visitMethodInsn(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(code, result, erased.getReturnType());
    }
    finish(code);
  }

  /** Casts, boxes, unboxes or widens the value on the stack, as a method call in Java would. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    } else if (isPrimitive(from) && isPrimitive(to)) {
      code.cast(from, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (from.equals(Type.getType(Character.class)) && isPrimitive(to)) {
      code.unbox(Type.CHAR_TYPE); // Any other box is a Number, which widens itself.
      code.cast(Type.CHAR_TYPE, to);
    } else if (isPrimitive(to)) {
      code.unbox(to);
    } else {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private boolean isInInterface() {
    return (host.access & Opcodes.ACC_INTERFACE) != 0;
  }

  private static void finish(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
