size 64
generator blobs
blobs.profile hemisphere
blobs.shape mixed
require islands>=3
