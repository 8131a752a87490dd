package org.jackpine.analysis.methods;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jackpine.io.output.TextBlock;
import org.jackpine.scenario.prose.KeySentence;
import org.jackpine.scenario.prose.ParameterFacts;

/** The meanings of the built-in names that a study's formulas use. */
final class Glossary {
    /** The pattern finds it in a formula. */
    private record Term(String shown, String pattern, String meaning) {}

    private static final List<Term> TERMS = List.of(
            name("year", "is the year of the census that ends the step"),
            name(
                    "abundance",
                    "is a patch’s animals in the stages that count in the totals, as they stand just before the step that uses the formula"),
            new Term("abundance_STAGE", "abundance_\\w+", "is a patch’s animals in that stage"),
            name("total_abundance", "is the counted animals in all the patches"),
            new Term("total_GROUP", "total_(?!abundance\\b)\\w+", "is the animals in that group of patches"),
            name("occupied_patches", "is the number of patches that hold a counted animal"),
            name("capacity", "is a patch’s capacity"),
            name("share", "is a patch’s share of all the capacity"),
            name("hectares", "is the area of a cell, or of a patch"),
            name("dispersing", "is the share of a patch’s animals that leaves it"),
            name("distance", "is the length of a journey in metres"),
            name("random", "is a number between 0 and 1 that the seed fixes for each cell"),
            name("matrix", "is the place of the year’s table among them all, from 0"),
            new Term("since_NAME", "since_\\w+", "is the years since that catastrophe last struck the patch"),
            new Term(
                    "taken_ACTION",
                    "taken_\\w+",
                    "is the animals that the action removed from a patch, or added to it, in the year"),
            name("inbreeding", "is an animal’s own inbreeding coefficient"),
            name("gene_diversity", "is that of a patch"),
            function("if(test, a, b)", "is a where the test holds, and otherwise b"),
            function("pick(i, a0, a1, …)", "is a0 where i is 0, a1 where it is 1, and so on"),
            function("total(x)", "is the sum of x over all the patches"),
            function("sum(j, a, b, x)", "is the sum of x as j runs from a to b"),
            function("prod(j, a, b, x)", "is the product of x as j runs from a to b"),
            function("log(x)", "is the natural logarithm"),
            function("logistic(x)", "is 1 / (1 + exp(−x))"),
            function("logit(p)", "is log(p / (1 − p))"),
            function(
                    "varied_chance(m, s, z)",
                    "is a chance with the mean m and the SD s that rises with the standard normal z. It is a binomial share of round(m (1 − m) / s²) trials or, from 25 trials up, a normal value that is cut to lie between 0 and 1"));

    private static final Pattern TEST = Pattern.compile("[<>]|[=!]=|\\b(and|or|not|in)\\b");

    private Glossary() {}

    private static Term name(String name, String meaning) {
        return new Term(name, name, meaning);
    }

    private static Term function(String call, String meaning) {
        return new Term(call, call.substring(0, call.indexOf('(')) + "(?=\\s*\\()", meaning);
    }

    /** A name that the file itself defines has its own meaning, and is left out. */
    static List<TextBlock> of(List<Account> accounts) {
        String formulas = accounts.stream()
                .flatMap(account -> Stream.concat(
                        account.sentences().stream().flatMap(Glossary::formulas),
                        account.parameters().stream().map(ParameterFacts::written)))
                .distinct()
                .collect(Collectors.joining("\n"));
        Set<String> own = new HashSet<>();
        accounts.forEach(account -> own.addAll(account.scenario().declared().keySet()));
        List<TextBlock> items = new ArrayList<>();
        for (Term term : TERMS) {
            if (Pattern.compile("(?iU)\\b" + term.pattern + "\\b")
                    .matcher(formulas)
                    .results()
                    .map(MatchResult::group)
                    .anyMatch(found -> !own.contains(found) || found.startsWith("since_"))) {
                items.add(TextBlock.of(
                        TextBlock.Kind.ITEM,
                        List.of(
                                new TextBlock.Span(term.shown, true),
                                new TextBlock.Span(" " + term.meaning + ".", false))));
            }
        }
        if (TEST.matcher(formulas).find()) {
            items.add(
                    TextBlock.of(
                            TextBlock.Kind.ITEM,
                            "A test, such as a comparison, is 1 where it holds and 0 where it does not. Any value but 0 counts as true."));
        }
        return items;
    }

    private static Stream<String> formulas(KeySentence sentence) {
        return Stream.concat(
                sentence.words().stream().filter(TextBlock.Span::isFormula).map(TextBlock.Span::text),
                sentence.tables().stream()
                        .filter(table -> table.rows().get(0).get(0).equals("From"))
                        .flatMap(table -> table.rows().stream().skip(1))
                        .map(row -> row.get(row.size() - 1)));
    }
}
