<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="com.example.old.Relay">
  <service><provide interface="org.slabwave.api.solver.FieldSolver"/></service>
  <implementation class="com.example.old.Relay"/>
</scr:component>
