package splinterview.cli.console;

import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Spells mathematics in ASCII, so that formulas still read back. */
final class Ascii {
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹ᴬᴮ";
    private static final Map<Integer, String> SPELLINGS = new HashMap<>();

    static {
        String table = """
                −-;–-;—--;·*;×*;≤<=;≥>=;≠!=;≡==;∣|;∤!|;∧and;∨or;¬!;→->;←<-;↔<->;⇒=>;⇔<=>;⊤true;⊥false;⊨|=;⊭|/=;\
                ⌈ceil(;⌉);⌊floor(;⌋);∃exists;∀forall;∈in;…...;½1/2;′';’';‘';“";”";✓ok;✗x;𝒯T;ℒL;𝒢G;°^o;⋀AND;⋁OR;\
                ±+-;∞inf;\u00a0 ;\u202f ;\u2009\s""";
        for (String entry : table.split(";", -1)) {
            SPELLINGS.put(entry.codePointAt(0), entry.substring(entry.offsetByCodePoints(0, 1)));
        }
    }

    private Ascii() {}

    /** Letters that the console has stay as they are. */
    static String of(String text, CharsetEncoder console) {
        StringBuilder ascii = new StringBuilder();
        int previous = ' ';
        for (int c : text.codePoints().toArray()) {
            String character = Character.toString(c);
            if (c < 128) {
                ascii.append(character);
            } else if (LOWERED.indexOf(c) >= 0) {
                ascii.append(LOWERED.indexOf(previous) >= 0 ? "" : "_").append(LOWERED.indexOf(c));
            } else if (RAISED.indexOf(c) >= 0) {
                ascii.append(RAISED.indexOf(previous) >= 0 ? "" : "^")
                        .append(Normalizer.normalize(character, Normalizer.Form.NFKC));
            } else if (SPELLINGS.containsKey(c)) {
                ascii.append(SPELLINGS.get(c));
            } else {
                ascii.append(console.canEncode(character) ? character : approximated(c));
            }
            previous = c;
        }
        return ascii.toString();
    }

    /** A Greek letter by its name, a letter without its accents, and anything else by its code. */
    private static String approximated(int c) {
        String name =
                String.valueOf(Character.getName(c)).replace("LAMDA", "LAMBDA").toLowerCase(Locale.ROOT);
        if (name.matches("greek (small|capital) letter [a-z]+")) {
            String letter = name.substring(name.lastIndexOf(' ') + 1);
            return Character.isUpperCase(c) ? Character.toUpperCase(letter.charAt(0)) + letter.substring(1) : letter;
        }
        String bare = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKD)
                .replaceAll("[^ -~]", "");
        return bare.isEmpty() ? String.format("\\u%04x", c) : bare;
    }
}
