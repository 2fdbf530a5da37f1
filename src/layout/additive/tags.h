// The labels that stand by their elements, among the lines. finish/ places them; here they only
// tell which sketches leave room for them, so that the figure need not grow.
#ifndef HASSE_LAYOUT_ADDITIVE_TAGS_H
#define HASSE_LAYOUT_ADDITIVE_TAGS_H

#include "layout/additive/judge.h"

// Gives each in turn the spot with the fewest clashes, and adds their cost and that of overhanging
// the page. The judge's lines must be those of the sketch.
void judge_tags(Judge *judge, Sketch *sketch, Point unit, double most);

#endif
