<TS version="2.1" language="ja"/>
