package splinterview.explain.exploration.saved;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import splinterview.engine.VerdictFields;

/** A JSON value that knows its place in the file, so that it can say what is wrong with it. */
record JsonField(JsonElement value, String path) {
    Optional<JsonField> optional(String name) {
        if (!value.isJsonObject()) {
            throw wrong("an object");
        }
        return Optional.ofNullable(value.getAsJsonObject().get(name))
                .filter(member -> !member.isJsonNull())
                .map(member -> new JsonField(member, child(name)));
    }

    JsonField required(String name) {
        return optional(name).orElseThrow(() -> damaged(child(name), "is missing"));
    }

    /** A member that is an object; an empty one if it is left out. */
    JsonField object(String name) {
        return optional(name).orElseGet(() -> new JsonField(new JsonObject(), child(name)));
    }

    private String child(String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    /** The elements of a member; none if it is left out. */
    List<JsonField> list(String name) {
        return optional(name).map(JsonField::elements).orElse(List.of());
    }

    private List<JsonField> elements() {
        if (!value.isJsonArray()) {
            throw wrong("a list");
        }
        return IntStream.range(0, value.getAsJsonArray().size())
                .mapToObj(i -> new JsonField(value.getAsJsonArray().get(i), path + "[" + i + "]"))
                .toList();
    }

    String string() {
        return primitive(JsonPrimitive::isString, "a string").getAsString();
    }

    /** A string, or a list of its lines. */
    String text() {
        return value.isJsonArray()
                ? elements().stream().map(JsonField::string).collect(Collectors.joining("\n"))
                : string();
    }

    boolean truth() {
        return primitive(JsonPrimitive::isBoolean, "true or false").getAsBoolean();
    }

    /** Digits, as a number or, since many readers of JSON round large numbers, as a string. */
    BigInteger natural() {
        return new BigInteger(primitive(digits -> digits.getAsString().matches("[0-9]{1,100000}"), "a whole number")
                .getAsString());
    }

    int atLeast(int least) {
        BigInteger number = natural();
        if (number.bitLength() > 30 || number.intValue() < least) {
            throw wrong("a number from " + least + " to " + ((1 << 30) - 1));
        }
        return number.intValue();
    }

    /** The file counts from 1, as the window does. */
    int index() {
        return atLeast(1) - 1;
    }

    <E extends Enum<E>> E oneOf(E[] constants) {
        String name = string();
        return Arrays.stream(constants)
                .filter(constant -> VerdictFields.word(constant).equals(name))
                .findFirst()
                .orElseThrow(() -> wrong("one of "
                        + Arrays.stream(constants).map(VerdictFields::word).collect(Collectors.joining(", "))));
    }

    private JsonPrimitive primitive(Predicate<JsonPrimitive> fits, String expected) {
        if (!value.isJsonPrimitive() || !fits.test(value.getAsJsonPrimitive())) {
            throw wrong(expected);
        }
        return value.getAsJsonPrimitive();
    }

    DamagedFile wrong(String expected) {
        return damaged(path.isEmpty() ? "its content" : path, "must be " + expected);
    }

    private static DamagedFile damaged(String place, String cause) {
        return new DamagedFile("the saved exploration is damaged: " + place + " " + cause);
    }
}
