package syslens.render.typeset;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import syslens.eval.value.Value;
import syslens.math.Limits;
import syslens.math.ball.Scalar;
import syslens.math.ball.Verdict;
import syslens.math.formula.Term;
import syslens.math.formula.Term.Precedence;
import syslens.render.digits.EntryWriter;
import syslens.render.digits.Figures;
import syslens.render.value.Cells;
import syslens.render.value.CommonDenominator;

/** Typesets numbers, formulas and matrices with the digits that {@link Figures} allows. */
public record Typeset(Typesetter markup, Figures figures) implements EntryWriter<String> {
    private static final int MOST_ENTRIES = 1_000_000;
    private static final int LONE_NUMBER_DIGITS = 12;
    private static final Pattern TOKEN = Pattern.compile(
            "(?<digits>[\\d.\\x01\\x02]++)(?:e(?<exponent>-?\\d++))?(?<unit>i)?(?:/(?<divisor>\\d++))?|(?<sign>[-+±])|(?<bracket>\\(|\\)\\*1i)");

    public String of(Value value, Cells cells) {
        if (cells.isScalar()) {
            return cells.write(
                    0, 0, cells.numeric() ? new Typeset(markup, figures.withAtLeast(LONE_NUMBER_DIGITS)) : this);
        }
        Limits.require((double) cells.size(), MOST_ENTRIES, "The number of entries to typeset");
        Optional<CommonDenominator> common = CommonDenominator.of(value)
                .filter(form -> figures.shortened(form.denominator()).equals(form.denominator()));
        return common.map(form -> markup.row(List.of(
                        markup.fraction(markup.digits("1"), formula(form.denominator())),
                        markup.space(),
                        matrix(form.numerators()))))
                .orElseGet(() -> matrix(cells));
    }

    private String matrix(Cells cells) {
        return markup.matrix(
                IntStream.range(0, cells.rows())
                        .mapToObj(i -> IntStream.range(0, cells.columns())
                                .mapToObj(j -> cells.write(i, j, this))
                                .toList())
                        .toList(),
                cells.numeric());
    }

    @Override
    public String number(Scalar value) {
        return numberText(figures.number(value));
    }

    /** Typesets what {@link Figures} wrote, so that text and mathematics always show the same digits. */
    private String numberText(String text) {
        List<String> parts = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            if (token.group("sign") != null) {
                parts.add(markup.operator(token.group().charAt(0)));
            } else if (token.group("bracket") != null) {
                parts.addAll(
                        token.group().equals("(")
                                ? List.of(markup.operator('('))
                                : List.of(markup.operator(')'), markup.word("i")));
            } else {
                parts.addAll(unsigned(token));
            }
        }
        return parts.size() == 1 ? parts.get(0) : markup.row(parts);
    }

    private List<String> unsigned(Matcher token) {
        String digits = markup.digits(token.group("digits"));
        List<String> parts = new ArrayList<>();
        if (token.group("divisor") != null) {
            parts.add(markup.fraction(digits, markup.digits(token.group("divisor"))));
        } else if (!token.group().equals("1i")) {
            parts.add(digits);
        }
        if (token.group("exponent") != null) {
            parts.add(markup.operator('×'));
            parts.add(markup.power(markup.digits("10"), numberText(token.group("exponent"))));
        }
        if (token.group("unit") != null) {
            parts.add(markup.word("i"));
        }
        return parts;
    }

    @Override
    public String infinity(int sign) {
        return sign < 0 ? markup.row(List.of(markup.operator('-'), markup.operator('∞'))) : markup.operator('∞');
    }

    @Override
    public String truth(Verdict verdict) {
        return markup.word(figures.truth(verdict));
    }

    @Override
    public String formula(Term term) {
        return term(figures.shortened(term));
    }

    private String term(Term term) {
        if (term instanceof Term.Numeral) {
            return numberText(term.text(figures::coefficient));
        } else if (term instanceof Term.Symbol symbol) {
            return markup.symbol(symbol.name());
        } else if (term instanceof Term.Addition sum) {
            return sum(sum.terms());
        } else if (term instanceof Term.Negation) {
            return sum(List.of(term));
        } else if (term instanceof Term.Multiplication product) {
            return product(product.factors());
        } else if (term instanceof Term.Division division) {
            return markup.fraction(term(division.numerator()), term(division.denominator()));
        } else if (term instanceof Term.Power power) {
            boolean bare = power.base() instanceof Term.Symbol
                    || (power.base() instanceof Term.Numeral numeral
                            && numeral.value().isExact()
                            && !numeral.imaginary());
            return markup.power(
                    bare ? term(power.base()) : markup.fenced(term(power.base()), false), exponent(power.exponent()));
        }
        return call((Term.Call) term);
    }

    private String sum(List<Term> terms) {
        List<String> parts = new ArrayList<>();
        for (Term term : terms) {
            if (term instanceof Term.Negation || !parts.isEmpty()) {
                parts.add(markup.operator(term instanceof Term.Negation ? '-' : '+'));
            }
            parts.add(factor(term instanceof Term.Negation negation ? negation.operand() : term));
        }
        return markup.row(parts);
    }

    private String product(List<Term> factors) {
        List<String> parts = new ArrayList<>();
        for (Term factor : factors) {
            if (!parts.isEmpty()) {
                Term base = factor instanceof Term.Power power ? power.base() : factor;
                parts.add(base instanceof Term.Numeral ? markup.operator('⋅') : markup.space());
            }
            parts.add(factor(factor));
        }
        return markup.row(parts);
    }

    private String factor(Term term) {
        return term.precedence().compareTo(Precedence.PRODUCT) < 0 ? markup.fenced(term(term), false) : term(term);
    }

    /** A fraction in an exponent is too small to read, so it is written with a slash. */
    private String exponent(Term term) {
        if (term instanceof Term.Negation negation && negation.operand() instanceof Term.Division division) {
            return markup.row(List.of(markup.operator('-'), exponent(division)));
        }
        return term instanceof Term.Division division && division.denominator() instanceof Term.Numeral
                ? markup.row(List.of(factor(division.numerator()), markup.operator('/'), term(division.denominator())))
                : term(term);
    }

    private String call(Term.Call call) {
        return switch (call.function()) {
            case "exp" -> markup.power(markup.symbol("e"), exponent(call.argument()));
            case "sqrt" -> markup.root(term(call.argument()));
            case "abs" -> markup.fenced(term(call.argument()), true);
            default -> markup.row(List.of(markup.word(call.function()), markup.fenced(term(call.argument()), false)));
        };
    }
}
