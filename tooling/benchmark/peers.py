"""The Python peers as whole commands: peers.py sklearn|igraph|ots-eval FILE... [MEASURE...]"""
import sys


def read_labels(path):
    with open(path) as lines:
        cluster_of = {int(node): number for number, line in enumerate(lines) for node in line.split()}
    return [cluster_of[node] for node in range(len(cluster_of))]


def sklearn(truth, found, *measures):
    from sklearn import metrics

    functions = {
        "nmi": metrics.normalized_mutual_info_score,
        "ami": metrics.adjusted_mutual_info_score,
        "ari": metrics.adjusted_rand_score,
    }
    sides = read_labels(truth), read_labels(found)
    return [functions[measure](*sides) for measure in measures]


def igraph(edges, clusters):
    from igraph import Graph

    return [Graph.Read_Edgelist(edges, directed=False).modularity(read_labels(clusters))]


def ots_eval(table):
    from ots_eval.stability_evaluation.close import CLOSE
    from pandas import read_csv

    return [CLOSE(read_csv(table), "mae").rate_clustering()]


peer = {"sklearn": sklearn, "igraph": igraph, "ots-eval": ots_eval}[sys.argv[1]]
print(*peer(*sys.argv[2:]))
