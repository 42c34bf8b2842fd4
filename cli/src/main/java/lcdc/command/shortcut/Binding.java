package lcdc.command.shortcut;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ITypeConverter;

/**
 * One line of the table: where the value of an option or a parameter goes.
 *
 * @param fields the names of the fields that lead there from the command, through its mixins
 * @param converter the class that reads the value, if its type does not tell how
 */
record Binding(List<String> fields, String converter) {
  static final String NO_CONVERTER = "-";

  /** The field, and the object that has it. */
  record BoundField(Object owner, Field field) {
    boolean isFlag() {
      return field.getType() == boolean.class;
    }

    boolean isList() {
      return field.getType() == List.class;
    }
  }

  /** Finds the field, and makes the mixins on the way that are not there yet. */
  BoundField fieldIn(Object command) throws ReflectiveOperationException {
    Object owner = command;
    for (String name : fields.subList(0, fields.size() - 1)) {
      Field mixin = field(owner, name);
      if (mixin.get(owner) == null) {
        mixin.set(owner, instanceOf(mixin.getType()));
      }
      owner = mixin.get(owner);
    }
    return new BoundField(owner, field(owner, fields.get(fields.size() - 1)));
  }

  /** Stores a value, and throws whatever its conversion does. */
  void store(BoundField bound, String text) throws Exception {
    Field field = bound.field();
    Object value = converted(field.getType(), text);
    if (bound.isList()) {
      List<Object> values = new ArrayList<>();
      if (field.get(bound.owner()) instanceof List<?> earlier) {
        values.addAll(earlier);
      }
      values.add(value);
      value = values;
    }
    field.set(bound.owner(), value);
  }

  static Object instanceOf(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  private Object converted(Class<?> type, String text) throws Exception {
    if (!converter.equals(NO_CONVERTER)) {
      return ((ITypeConverter<?>) instanceOf(Class.forName(converter))).convert(text);
    } else if (type == Integer.class) {
      return Integer.valueOf(text);
    } else if (type.isEnum()) {
      for (Object constant : type.getEnumConstants()) {
        if (constant.toString().equals(text)) {
          return constant;
        }
      }
    }
    // A field of any type but text refuses this.
    return text;
  }

  private static Field field(Object owner, String name) throws NoSuchFieldException {
    Field field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
