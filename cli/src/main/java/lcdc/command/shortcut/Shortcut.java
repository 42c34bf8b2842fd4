package lcdc.command.shortcut;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import lcdc.command.shortcut.Shortcut.Binding.BoundField;
import lcdc.font.Resources;
import picocli.CommandLine.ITypeConverter;

/** Binds a command line from the table that {@link OptionTable} wrote. */
public final class Shortcut {
  /** What stands in the table in place of an option's name for the positional parameter. */
  static final String PARAMETER = "*";

  private final Map<String, Binding> bindings = new HashMap<>();
  private final Set<List<String>> given = new HashSet<>();
  private final Object command;

  private Shortcut(List<String> table) throws ReflectiveOperationException {
    command = Binding.instanceOf(Class.forName(table.get(0)));
    for (String line : table.subList(1, table.size())) {
      List<String> words = List.of(line.split(" ", -1));
      Binding binding = new Binding(words.subList(2, words.size()), words.get(1));
      bindings.put(words.get(0), binding);
      binding.fieldIn(command);
    }
  }

  /** The command with its options set, or nothing if the command line is one for Picocli. */
  public static Optional<Object> parse(String... arguments) {
    Optional<String> table = Resources.find(Shortcut.class, arguments[0] + ".options");
    if (table.isEmpty()) {
      return Optional.empty();
    }
    try {
      Shortcut shortcut = new Shortcut(List.of(table.get().split("\n")));
      Iterator<String> rest = List.of(arguments).listIterator(1);
      while (rest.hasNext()) {
        if (!shortcut.bind(rest.next(), rest)) {
          return Optional.empty();
        }
      }
      return Optional.of(shortcut.command);
    } catch (Exception picocliWillExplain) {
      return Optional.empty();
    }
  }

  private boolean bind(String word, Iterator<String> rest) throws Exception {
    boolean isOption = looksLikeOption(word);
    int equals = word.startsWith("--") ? word.indexOf('=') : -1;
    Binding binding =
        bindings.get(!isOption ? PARAMETER : equals < 0 ? word : word.substring(0, equals));
    if (binding == null) {
      return false;
    }
    BoundField bound = binding.fieldIn(command);
    if (!bound.isList() && !given.add(binding.fields())) {
      return false;
    }
    if (bound.isFlag()) {
      bound.field().set(bound.owner(), true);
      return equals < 0;
    }
    String value = !isOption ? word : equals < 0 ? rest.next() : word.substring(equals + 1);
    binding.store(bound, value);
    return !looksLikeOption(value) && (equals < 0 || !value.isEmpty());
  }

  private static boolean looksLikeOption(String word) {
    return word.length() > 1 && word.startsWith("-");
  }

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
      // A field of any other type than text will refuse this, and Picocli then takes over.
      return text;
    }

    private static Field field(Object owner, String name) throws NoSuchFieldException {
      Field field;
      try {
        field = owner.getClass().getDeclaredField(name);
      } catch (NoSuchFieldException inherited) {
        field = owner.getClass().getSuperclass().getDeclaredField(name);
      }
      field.setAccessible(true);
      return field;
    }
  }
}
