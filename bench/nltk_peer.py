"""Prints the milliseconds that NLTK's fastest chart parser takes for some sentences, without loading."""
import sys
import time

import nltk

path, sentences = sys.argv[1:]
text = open(path, encoding="latin-1").read()
if path.endswith(".fcfg"):
    grammar = nltk.grammar.FeatureGrammar.fromstring(text)
    parser = nltk.parse.earleychart.FeatureIncrementalBottomUpLeftCornerChartParser(grammar)
else:
    parser = nltk.parse.earleychart.IncrementalLeftCornerChartParser(nltk.CFG.fromstring(text))

started = time.perf_counter()
for line in open(sentences, encoding="utf-8"):
    try:
        parser.chart_parse(line.split())
    except ValueError:  # A word is not in the grammar.
        pass
print(1000 * (time.perf_counter() - started))
