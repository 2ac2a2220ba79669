"""Prints the milliseconds that NLTK's fastest chart parser takes for some sentences.

They are: its charts by the clock, its charts by processor time, and the whole process by processor time.
"""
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
loaded = time.process_time()
for line in open(sentences, encoding="utf-8"):
    try:
        parser.chart_parse(line.split())
    except ValueError:  # A word is not in the grammar.
        pass
ended = time.process_time()
print(1000 * (time.perf_counter() - started), 1000 * (ended - loaded), 1000 * ended)
