"""What networkx is told of the backend "certify".

Every `import networkx` runs this, so it stands outside the package, and imports nothing.
"""

FUNCTIONS = """
    articulation_points biconnected_component_edges biconnected_components bridges
    chain_decomposition check_planarity color connected_components get_counterexample has_bridges
    has_cycle is_biconnected is_bipartite is_chordal is_connected is_directed_acyclic_graph
    is_forest is_planar is_strongly_connected is_tree is_weakly_connected maximum_spanning_edges
    maximum_spanning_tree minimum_spanning_edges minimum_spanning_tree node_connected_component
    number_connected_components number_strongly_connected_components
    number_weakly_connected_components sets strongly_connected_components topological_sort
    weakly_connected_components
    bridge_components is_k_edge_connected is_locally_k_edge_connected k_edge_components
    k_edge_augmentation
    maximum_flow maximum_flow_value minimum_cut minimum_cut_value
    edge_disjoint_paths node_disjoint_paths local_edge_connectivity local_node_connectivity
    minimum_st_edge_cut minimum_st_node_cut all_pairs_node_connectivity average_node_connectivity
    edge_connectivity node_connectivity minimum_edge_cut minimum_node_cut stoer_wagner
"""


def backend_info() -> dict[str, object]:
    return {
        "backend_name": "certify",
        "project": "certify-graphs",
        "package": "certify",
        "short_summary": "Compiled algorithms whose every answer is proved and checked.",
        "functions": {name: {} for name in FUNCTIONS.split()},
    }
