package org.jackpine.scenario.lifecycle;

import java.util.List;
import org.jackpine.formula.Formula;
import org.jackpine.scenario.keys.Shape;
import org.jackpine.scenario.keys.ValueKind;

/** The kinds of value that name a scenario's stages. */
public final class StageKinds {
    /** One formula for all the stages, or a formula for each of some. */
    public static final Shape BY_STAGE = Shape.either(Shape.Single.FORMULA, Shape.formulaBy(Shape.Single.STAGE));

    public static final ValueKind<boolean[]> CHOSEN = new ValueKind<>(
            "a list of stages",
            Shape.oneOrMore(Shape.Single.STAGE),
            (node, around) -> Stages.of(around).chosen(node));

    public static final ValueKind<List<Formula>> WEIGHTS = new ValueKind<>(
            "a list of stages, or a formula for each stage",
            Shape.either(CHOSEN.shape(), BY_STAGE),
            (node, around) -> Stages.of(around).weights(node, around.reader()));

    public static final ValueKind<Formula[][]> MATRIX = new ValueKind<>(
            "a matrix",
            Shape.either(
                    Shape.oneOrMore(Shape.oneOrMore(Shape.Single.FORMULA)), Shape.formulaByPair(Shape.Single.STAGE)),
            (node, around) -> Stages.of(around).matrix(node, 0, around.reader()));

    public static final ValueKind<Formula[][]> MULTIPLIERS = new ValueKind<>(
            "a formula, or a matrix",
            MATRIX.shape(),
            (node, around) -> Stages.of(around).multipliers(node, around.reader()));

    private StageKinds() {}
}
