package fairweather.language;

import fairweather.diagnostics.Place;

/** A relation that holds without error. */
public record Identity(String variable, Expr left, Expr right, Place place) implements Relation {}
