from concurrent.futures import ThreadPoolExecutor

from qgis.PyQt import sip

from qanat.layers.vectors.records import Records, memory_layer


def test_a_layer_is_not_taken_for_an_earlier_one_at_its_address(qgis):
    def make():
        return [memory_layer(Records("t", "none", None, {"n": int}, [(None, (1,))])) for _ in range(20)]

    with ThreadPoolExecutor(1) as worker:
        layers = worker.submit(lambda: make() and make()).result()
        qgis.processEvents()
        assert not any(map(sip.isdeleted, layers))
        worker.submit(layers.clear)
