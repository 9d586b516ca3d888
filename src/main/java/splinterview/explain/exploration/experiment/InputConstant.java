package splinterview.explain.exploration.experiment;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import splinterview.explain.exploration.Source;
import splinterview.logic.Side;
import splinterview.syntax.InputLimits;
import splinterview.syntax.Token;
import splinterview.syntax.itp.ConstantEdits;
import splinterview.syntax.smtlib.Script;

/**
 * A number in the input, which a sweep can vary.
 *
 * @param side whose editor it is in; empty for a source of one text
 */
public record InputConstant(Source source, Optional<Side> side, ConstantEdits.Numeral numeral) {
    /** SMT-LIB writes −3 as (- 3). */
    private static final Pattern NEGATION = Pattern.compile("\\(-\\s{1,8}$");

    private static final int NEGATION_LENGTH = 10;

    /** Every number, in the order of the text. */
    public static List<InputConstant> all(Source source) {
        if (source instanceof Source.Pair pair) {
            return Stream.of(Side.values())
                    .flatMap(side -> ConstantEdits.numbers(pair.text(side)).stream()
                            .map(numeral -> new InputConstant(source, Optional.of(side), numeral)))
                    .toList();
        }
        String text = ((Source.SingleText) source).text();
        if (!source.isSmtLib()) {
            return ConstantEdits.numbers(text).stream()
                    .map(numeral -> new InputConstant(source, Optional.empty(), numeral))
                    .toList();
        }
        return Script.tokens(text).stream()
                .filter(token -> token.kind() == Token.Kind.NUMBER && isNumeral(text, token))
                .map(token -> new InputConstant(source, Optional.empty(), signed(text, token)))
                .toList();
    }

    private static boolean isNumeral(String text, Token token) {
        return token.end() - token.start() <= InputLimits.DIGITS
                && text.substring(token.start(), token.end()).matches("[0-9]+");
    }

    private static ConstantEdits.Numeral signed(String text, Token token) {
        BigInteger value = new BigInteger(text.substring(token.start(), token.end()));
        Matcher minus = NEGATION.matcher(text).region(Math.max(0, token.start() - NEGATION_LENGTH), token.start());
        return text.startsWith(")", token.end()) && minus.find()
                ? new ConstantEdits.Numeral(minus.start(), token.end() + 1, value.negate(), false)
                : new ConstantEdits.Numeral(token.start(), token.end(), value, false);
    }

    /** The whole text that the number stands in. */
    public String text() {
        return source instanceof Source.Pair pair ? pair.text(side.orElseThrow()) : ((Source.SingleText) source).text();
    }

    public BigInteger value() {
        return numeral.value();
    }

    /** The source with another number in this one's place. */
    public Source withValue(BigInteger value) {
        if (value.equals(value())) {
            return source;
        }
        if (source instanceof Source.Pair pair) {
            return pair.with(side.orElseThrow(), ConstantEdits.withNumber(text(), numeral, value));
        }
        if (!source.isSmtLib()) {
            return ((Source.SingleText) source).withText(ConstantEdits.withNumber(text(), numeral, value));
        }
        String written = value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
        return ((Source.SingleText) source)
                .withText(text().substring(0, numeral.start()) + written + text().substring(numeral.end()));
    }
}
