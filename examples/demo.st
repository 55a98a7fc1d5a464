"The network of a first start: a head office with a data centre, and a plant across a leased line."
| place join |

place := [ :type :rows |
    rows do: [ :row |
        (WebHMIElement new createElement: row first withType: (WebHMIElementType named: type))
            xPos: row second yPos: row third ] ].

place value: 'router' value: #(
    ('edge-1' 440 0) ('edge-2' 680 0)
    ('core-1' 440 280) ('core-2' 680 280)
    ('plant-gw' 1040 140)).
place value: 'firewall' value: #(('fw-1' 440 140) ('fw-2' 680 140) ('plant-fw' 1040 280)).
place value: 'switch' value: #(('office-sw' 180 280) ('rack-a' 380 420) ('rack-b' 740 420) ('plant-sw' 1100 420)).
place value: 'server' value: #(
    ('web-1' 260 580) ('web-2' 380 580) ('mail' 500 580)
    ('db-1' 620 580) ('db-2' 740 580) ('backup' 860 580)
    ('historian' 980 580) ('scada' 1100 580)).
place value: 'workstation' value: #(
    ('reception' 180 80) ('noc' 0 160) ('finance' 0 380) ('design' 120 480)
    ('line-hmi' 1220 580)).

join := [ :gigabits :rows |
    rows do: [ :row |
        row allButFirst do: [ :name |
            ((WebHMIElement named: row first) linkTo: (WebHMIElement named: name))
                capacity: gigabits * 1e9 ] ] ].

join value: 10 value: #(
    ('edge-1' 'edge-2' 'fw-1') ('edge-2' 'fw-2') ('fw-1' 'core-1') ('fw-2' 'core-2')
    ('core-1' 'core-2' 'core-2' 'office-sw' 'rack-a') ('core-2' 'rack-b') ('rack-a' 'rack-b')).
join value: 1 value: #(
    ('office-sw' 'reception' 'noc' 'finance' 'design')
    ('rack-a' 'web-1' 'web-2' 'mail') ('rack-b' 'db-1' 'db-2' 'backup')
    ('edge-2' 'plant-gw') ('plant-gw' 'plant-fw') ('plant-fw' 'plant-sw')
    ('plant-sw' 'historian' 'scada' 'line-hmi')).

"Something to see at once, before the caster has come round."
WebHMIElement elements do: [ :each | each usage: 15 + (WebHMIEventCaster getRandomUsage // 3) ].
WebHMILink links do: [ :each |
    each usageFrom: each from put: each from usage; usageFrom: each to put: each to usage ].
WebHMIEventCaster start
