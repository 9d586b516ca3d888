package splinterview;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import splinterview.limits.LimitReached;
import splinterview.syntax.Printer;
import splinterview.syntax.SmtPrinter;
import splinterview.syntax.SyntaxError;

/**
 * Lists the public API, one fact a line, so that a compatible change only adds lines. What a client may rely on to be
 * complete stands on a single line: the components of a record, the cases of an enum or a sealed type, and the
 * abstract methods of a type that it can implement.
 */
public final class ApiSignatures {
    /** The library class, and the classes that the manual names. */
    static final List<Class<?>> ROOTS =
            List.of(Splinterview.class, Printer.class, SmtPrinter.class, SyntaxError.class, LimitReached.class);

    private final Set<Class<?>> seen = new HashSet<>();
    private final SortedSet<String> lines = new TreeSet<>();

    private ApiSignatures() {}

    /** Prints the list, which is saved at a release. */
    public static void main(String[] arguments) {
        of(ROOTS).forEach(System.out::println);
    }

    /** The signatures of the roots and of every type that is reachable from them. */
    static SortedSet<String> of(List<Class<?>> roots) {
        ApiSignatures api = new ApiSignatures();
        roots.forEach(api::reach);
        return api.lines;
    }

    private void reach(Type type) {
        if (type instanceof ParameterizedType generic) {
            reach(generic.getRawType());
            Stream.of(generic.getActualTypeArguments()).forEach(this::reach);
        } else if (type instanceof WildcardType wildcard) {
            Stream.of(wildcard.getUpperBounds()).forEach(this::reach);
            Stream.of(wildcard.getLowerBounds()).forEach(this::reach);
        } else if (type instanceof GenericArrayType array) {
            reach(array.getGenericComponentType());
        } else if (type instanceof Class<?> plain) {
            if (plain.isArray()) {
                reach(plain.getComponentType());
            } else if (plain.getName().startsWith("splinterview.")
                    && isVisible(plain.getModifiers())
                    && seen.add(plain)) {
                describeType(plain);
                describeMembers(plain);
            }
        }
    }

    private void describeType(Class<?> type) {
        add(type, type.isInterface() ? "interface" : "class");
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .forEach(parent -> add(type, "is a " + name(parent)));
        Stream.of(type.getDeclaredClasses()).forEach(this::reach);
        if (type.isRecord()) {
            add(
                    type,
                    "components "
                            + list(Stream.of(type.getRecordComponents())
                                    .map(part -> name(part.getGenericType()) + " " + part.getName())));
        } else if (type.isEnum()) {
            add(
                    type,
                    "constants "
                            + list(Stream.of(type.getEnumConstants()).map(constant -> ((Enum<?>) constant).name())));
        } else if (type.isSealed()) {
            add(
                    type,
                    "permits "
                            + list(Stream.of(type.getPermittedSubclasses())
                                    .map(this::name)
                                    .sorted()));
        } else if (!Modifier.isFinal(type.getModifiers())) {
            add(
                    type,
                    "open, with the abstract methods "
                            + list(Stream.of(type.getMethods())
                                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                    .map(method -> method.getName() + parameters(method))
                                    .sorted()));
        }
    }

    private void describeMembers(Class<?> type) {
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            if (isVisible(constructor.getModifiers())) {
                add(type, modifiers(constructor) + "new" + parameters(constructor));
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                add(type, modifiers(field) + name(field.getGenericType()) + " " + field.getName());
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            if (isVisible(method.getModifiers()) && !method.isSynthetic() && !overridesObject(method)) {
                add(
                        type,
                        modifiers(method) + name(method.getGenericReturnType()) + " " + method.getName()
                                + parameters(method));
            }
        }
    }

    private static boolean overridesObject(Method method) {
        return Stream.of(Object.class.getMethods())
                .anyMatch(inherited -> inherited.getName().equals(method.getName())
                        && Arrays.equals(inherited.getParameterTypes(), method.getParameterTypes()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static String modifiers(Member member) {
        String text = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
        return text.isEmpty() ? "" : text + " ";
    }

    private String parameters(Executable executable) {
        String thrown = executable.getExceptionTypes().length == 0
                ? ""
                : " throws " + list(Stream.of(executable.getExceptionTypes()).map(this::name));
        return list(Stream.of(executable.getGenericParameterTypes()).map(this::name)) + thrown;
    }

    private static String list(Stream<String> items) {
        return items.collect(joining(", ", "(", ")"));
    }

    /** A type that a signature names is part of the API too. */
    private String name(Type type) {
        reach(type);
        return type.getTypeName().replaceAll("\\b(splinterview|java\\.lang|java\\.util|java\\.math)\\.", "");
    }

    private void add(Class<?> type, String fact) {
        lines.add(name(type) + ": " + fact);
    }
}
