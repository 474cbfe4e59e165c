<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru">
<context><name>gorka</name>
<message><source>Cancel</source><translation>Отмена</translation></message>
<message><source>{:.1f} km/h</source><translation>{:.1f} км/ч</translation></message>
</context>
</TS>
