"""The checks of test_export.sh. Usage: exports.py CHECK ARGUMENT..."""
import csv
import io
import itertools
import json
import os
import re
import subprocess
import sys
import unicodedata
from xml.etree import ElementTree

import networkx as nx

SVG = "{http://www.w3.org/2000/svg}"


def egoscope(*arguments):
    return subprocess.check_output([os.environ["EGOSCOPE"], *map(str, arguments), "--quiet"])


def same(got, wanted):
    assert got == wanted, f"got {got!r}, wanted {wanted!r}"


def load_network(entry):
    keyword = "edges" if "edges" in nx.node_link_graph.__kwdefaults__ else "link"
    return nx.node_link_graph(entry["network"], **{keyword: "edges"})


def read_sample(path):
    graph = nx.read_edgelist(path, delimiter="\t", data=False)
    graph.remove_nodes_from(["source", "target"])  # the header
    return graph


def pairs(graph):
    return set(map(frozenset, graph.edges))


def contexts_of(network, model, k):
    kept = {"truss": nx.k_truss, "core": nx.k_core}.get(model, lambda whole, _: whole)(network, k)
    parts = [sorted(part) for part in nx.connected_components(kept) if len(part) >= k]
    return sorted(parts, key=lambda part: (-len(part), part))


def check_network(entry, graph):
    network = load_network(entry)
    same(set(network), set(graph[entry["id"]]))
    same(pairs(network), pairs(graph.subgraph(network)))
    same((entry["degree"], entry["ties"]), (len(network), network.size()))
    same(dict(network.nodes(data="coreness")), nx.core_number(network))
    context_of = {m: i for i, context in enumerate(entry["contexts"]) for m in context["members"]}
    same(dict(network.nodes(data="context")), {m: context_of.get(m) for m in network})
    for u, w, role in network.edges(data="role"):
        ends = {context_of.get(u), context_of.get(w)}
        same(role == "bridge", len(ends) == 2 and None not in ends)
    return network


def check_trussness(entry, network):
    for k in range(2, 2 + max((n["trussness"] for n in entry["supernodes"]), default=0)):
        truss = nx.k_truss(network, k)
        same({frozenset((u, w)) for u, w, t in network.edges(data="trussness") if t >= k},
             pairs(truss))
        nodes = [node for node in entry["supernodes"] if node["trussness"] >= k]
        same(sorted(m for node in nodes for m in node["members"]), sorted(truss))
        same(len(nodes) - sum(edge["weight"] >= k for edge in entry["superedges"]),
             nx.number_connected_components(truss))


def json_agrees(path):
    graph = read_sample(path)
    for model, k in ("truss", 2), ("truss", 4), ("core", 3), ("component", 2):
        export = json.loads(egoscope("top", path, "-k", k, "-r", 12, "--model", model,
                                     "--network", "--format", "json"))
        same(export["query"], {"model": model, "k": k, "r": 12})
        same(len(export["egos"]), 12)
        for entry in export["egos"]:
            network = check_network(entry, graph)
            check_trussness(entry, network)
            same([c["members"] for c in entry["contexts"]], contexts_of(network, model, k))
            same(entry["score"], len(entry["contexts"]))


def measures_agree(path):
    graph = read_sample(path)
    sizes, constraints = nx.effective_size(graph), nx.constraint(graph)
    entries = json.loads(egoscope("top", path, "-k", 2, "--format", "json"))["egos"]
    assert len(entries) > 50
    for entry in entries:
        assert abs(entry["effective_size"] - sizes[entry["id"]]) < 1e-6, entry["id"]
        assert abs(entry["constraint"] - constraints[entry["id"]]) < 1e-6, entry["id"]


def edges_agree(path):
    graph = read_sample(path)
    rows = json.loads(egoscope("edges", path, "--format", "json"))
    for row in rows:
        same(row["support"], len(list(nx.common_neighbors(graph, row["source"], row["target"]))))
    for k in range(2, 2 + max(row["trussness"] for row in rows)):
        same({frozenset((row["source"], row["target"])) for row in rows if row["trussness"] >= k},
             pairs(nx.k_truss(graph, k)))


def covers(new, old, where):
    """New fields may come, but every old one must keep its value."""
    if isinstance(old, dict):
        for key, value in old.items():
            assert key in new, f"{where}.{key} is gone"
            if key != "description":  # prose may get better
                covers(new[key], value, f"{where}.{key}")
    elif isinstance(old, list):
        same((where, len(new)), (where, len(old)))
        for i, value in enumerate(old):
            covers(new[i], value, f"{where}[{i}]")
    else:
        same((where, type(new), new), (where, type(old), old))


def has_fields(old_path, new_path):
    with open(old_path, encoding="utf-8") as old, open(new_path, encoding="utf-8") as new:
        covers(json.load(new), json.load(old), "export")


def graphml_agrees(path):
    query = "top", path, "-k", 4, "-r", 5, "--network", "--format"
    whole = nx.read_graphml(io.BytesIO(egoscope(*query, "graphml")))
    entries = json.loads(egoscope(*query, "json"))["egos"]
    same(len(whole), sum(entry["degree"] for entry in entries))
    same(len({(node["x"], node["y"]) for node in whole.nodes.values()}), len(whole))
    for entry in entries:
        ids = {n: node["vertex"] for n, node in whole.nodes.items() if node["ego"] == entry["id"]}
        part = nx.relabel_nodes(whole.subgraph(ids), ids)
        network = load_network(entry)
        assert nx.utils.edges_equal(part.edges(data=True), network.edges(data=True))
        for member, node in network.nodes.items():
            wanted = dict(node, context=-1 if node["context"] is None else node["context"])
            covers(part.nodes[member], wanted, member)


def texts(element):
    return [text for text in element.iter(SVG + "text") if not text.get("aria-hidden")]


def groups(element, name):
    return element.findall(f".//{SVG}g[@class='{name}']")


def awkward_names():
    names = ['<b>&amp;"', "a,b;'c", "]]>", "back\\slash", "Zoë 東京 🙂", "=1+1", "%s%n",
             "9007199254740993", "x\u202ey", "long " * 300 + "name"]
    labels = {f"id {name}": name for name in names}
    with open("edges.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [("source", "target"), *itertools.combinations(["ego", *labels], 2)])
    with open("labels.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("id", "label"), *labels.items()])
    source = "edges.csv", "--labels", "labels.csv"

    def shown(form):
        return egoscope("show", *source, "ego", "--format", form)

    assert "\u202e".encode() not in shown("json") + shown("graphml") + shown("svg")
    same(dict(load_network(json.loads(shown("json"))["egos"][0]).nodes(data="label")), labels)
    same({node["vertex"]: node["label"]
          for node in nx.read_graphml(io.BytesIO(shown("graphml"))).nodes.values()}, labels)
    same({row["member"]: row["member_label"]
          for row in csv.DictReader(io.StringIO(shown("csv").decode()))},
         {**labels, "id =1+1": "'=1+1"})
    page = ElementTree.fromstring(shown("svg"))
    same({title.text for title in groups(page, "members")[0].iter(SVG + "title")}, set(names))
    assert set(names[:4]) <= {text.text for text in texts(page)}
    entry = json.loads(egoscope("top", *source, "--format", "json"))["egos"][0]
    assert "network" not in entry
    same((entry["id"], entry["labels"]), ("ego", labels))


def write_clique(names):
    with open("edges.csv", "w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("source", "target"), *itertools.combinations(["ego", *names], 2)])


def tables_in_pandas():
    import pandas  # slow to load, so not for every check
    names = ['"Big" Al', '"unclosed', '"whole"', 'in "the" middle', 'ends"', "it's", "#1", "a,b", "é"]
    write_clique(names)
    for form, read in ("tsv", pandas.read_table), ("csv", pandas.read_csv):
        for column, command in ("member", ["show", "edges.csv", "ego"]), ("id", ["top", "edges.csv"]), (
                "id", ["scores", "edges.csv"]):
            table = read(io.BytesIO(egoscope(*command, "--format", form)))
            same(set(table[column]) - {"ego"}, set(names))


# What the GraphML schema asks of ids: xs:NMTOKEN, and no two alike.
ID_SCHEMA = """<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="ids">
<complexType><sequence><element name="id" type="NMTOKEN" maxOccurs="unbounded"/></sequence></complexType>
<unique name="distinct"><selector xpath="id"/><field xpath="."/></unique></element></schema>"""


def graphml_ids():
    import igraph
    plain = ["a-1", "7", "x.y_z:w", "Zoë", "Łukasz", "Ωμέγα", "Иван", "東京", "김", "हिन्दी"]
    for odd in None, "AT&T", "two words", "a<b", 'q"', "O'Neil", "a/b", "🙂", "ſ", "a×b", "\\":
        names = plain + [odd] * bool(odd)
        write_clique(names)
        egoscope("show", "edges.csv", "ego", "-o", "ego.graphml")
        graph = igraph.Graph.Read_GraphML("ego.graphml")
        same((sorted(graph.vs["vertex"]), graph.vs["label"]), (sorted(names), graph.vs["vertex"]))
        same(graph.ecount(), len(names) * (len(names) - 1) // 2)
        if odd:
            assert all(re.fullmatch(r"e0n\d+", name) for name in graph.vs["id"]), graph.vs["id"]
        else:
            same(graph.vs["id"], graph.vs["vertex"])


def graphml_keeps_only_valid_ids():
    """A validator agrees with each range of letters that the exporter allows in an id."""
    with open(os.environ["SOURCE_DIR"] + "/src/write/xml.c", encoding="utf-8") as source:
        ranges = [(int(a, 16), int(b, 16)) for a, b in re.findall(r"{(0x\w+), (0x\w+)}", source.read())]
    names = ["".join(map(chr, range(first, last + 1, 1 + (last - first) // 300))) + chr(last)
             for first, last in ranges]
    write_clique(names)
    page = ElementTree.fromstring(egoscope("show", "edges.csv", "ego", "--format", "graphml"))
    ids = [node.get("id") for node in page.findall(".//{*}node")]
    same(sorted(ids), sorted(unicodedata.normalize("NFC", name) for name in names))
    with open("ids.xsd", "w", encoding="utf-8") as file:
        file.write(ID_SCHEMA)
    subprocess.run(["xmllint", "--noout", "--schema", "ids.xsd", "-"], check=True,
                   input=("<ids>" + "".join(f"<id>{name}</id>" for name in ids) + "</ids>").encode())


def running_example_svg(path):
    page = ElementTree.parse(path).getroot()
    same([len(group) for group in groups(page, "inside")], [12, 6, 6])
    same(len({group.get("stroke") for group in groups(page, "inside")}), 3)
    same(len(groups(page, "bridge")[0]), 2)
    same("".join(text.text for text in texts(groups(page, "members")[0])), "AAAAAABBBBCCCC")
    same(len({text.text for text in texts(groups(page, "names")[0])}), 14)
    same([text.text for text in texts(groups(page, "legend")[0])],
         ["A", "6 members", "B", "4 members", "C", "4 members", "tie in a context",
          "2 bridges between contexts"])


def ink_box(text):
    """What the text covers in a narrow sans-serif face."""
    size, x, y = (float(text.get(name)) for name in ("font-size", "x", "y"))
    width = 0.45 * size * len(text.text)
    left = x - width * {None: 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
    return left, y - 0.75 * size, left + width, y + 0.2 * size


def svg_panels(path, count):
    page = ElementTree.parse(path).getroot()
    panels = groups(page, "ego")
    same(len({panel.get("transform") for panel in panels}), int(count))
    for panel in panels:
        assert len(texts(groups(panel, "names")[0])) >= len(texts(groups(panel, "members")[0])) > 0
        for a, b in itertools.combinations(texts(panel), 2):
            p, q = ink_box(a), ink_box(b)
            assert p[2] <= q[0] or q[2] <= p[0] or p[3] <= q[1] or q[3] <= p[1], (a.text, b.text)


def empty(stem):
    with open(stem + ".json", encoding="utf-8") as file:
        same(json.load(file)["egos"], [])
    same(len(nx.read_graphml(stem + ".graphml")), 0)
    same([text.text for text in texts(ElementTree.parse(stem + ".svg").getroot())],
         ["No vertex has a truss context at k = 9."])


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
