"""The messages of training.proto. The build writes their descriptors and types beside this file."""

from importlib import resources

from google.protobuf import descriptor_pb2, descriptor_pool, message_factory

_descriptors = resources.files("hitstop").joinpath("_wire.binpb").read_bytes()
_files = descriptor_pb2.FileDescriptorSet.FromString(_descriptors).file
# A pool of their own, so that they cannot clash with stubs that a user has generated.
_messages = message_factory.GetMessages(_files, descriptor_pool.DescriptorPool())
globals().update({message.DESCRIPTOR.name: message for message in _messages.values()})
