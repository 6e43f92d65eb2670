"""How a statement describes the meshes."""

from generator.exercises.study import Study


def mesh_items(study: Study) -> list[str]:
    return [
        study.say(
            "setting.item",
            pair=f"{mesh.first}/{mesh.second}",
            text=f"{mesh.kind}, {study.listed(mesh.sizes)}",
        )
        for mesh in study.mechanism.meshes
    ]
